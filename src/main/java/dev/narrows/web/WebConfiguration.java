package dev.narrows.web;

import dev.narrows.web.guard.GuardConfiguration;
import dev.narrows.web.http.HttpSetup;
import dev.narrows.web.spec.OpenApiSetup;
import org.apiguardian.api.API;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** The controllers, and what serves and guards them. */
@Configuration(proxyBeanMethods = false)
@Import({
  ArtifactController.class,
  Artifacts.class,
  BatchController.class,
  FleetPlanController.class,
  LayoutController.class,
  LayoutJobs.class,
  LayoutPictureController.class,
  LayoutPrepareController.class,
  MapController.class,
  MapJobs.class,
  MapToolsController.class,
  MatrixController.class,
  OrderController.class,
  PathCheckController.class,
  PictureController.class,
  PlanController.class,
  PlanPictureController.class,
  Plans.class,
  PrepareController.class,
  TrafficController.class,
  GuardConfiguration.class,
  HttpSetup.class,
  OpenApiSetup.class
})
@API(status = API.Status.INTERNAL)
public class WebConfiguration {}
